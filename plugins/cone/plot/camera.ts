import { inner } from "../linalg/floats.ts";
import { project } from "./painter.ts";
import { extent, longest, mean, moved, norm } from "./points.ts";
import type { Camera, Point, Scene, View } from "./scene.ts";

/** The longer side of a picture without its labels, in pixels. */
const PICTURE_SIZE = 460;

const USUAL_VIEW: View = { azimuth: 25, elevation: 20 };
const MOST_COMPARED = 40;

function distanceToSegment(point: Point, [start, end]: readonly Point[]): number {
  const [along, offset] = [moved(end, start, -1), moved(point, start, -1)];
  const share = inner(offset, along) / (inner(along, along) || 1);
  return norm(moved(offset, along, -Math.min(Math.max(share, 0), 1)));
}

/** Adds up how near each marked point comes on the page to the lines and points that it is not on. */
function clutterMeter({ shapes, labels }: Scene, camera: Camera): (view: View) => number {
  const marks = shapes.filter(({ tip }) => tip).map(({ points }) => points[0]);
  const points = [...labels.map(({ at }) => at), ...marks].slice(0, MOST_COMPARED);
  const lines = shapes.filter(({ kind, points }) => kind === "line" && points.length === 2);
  const segments = [
    ...lines.slice(-MOST_COMPARED).map((line) => line.points),
    ...points.map((point) => [point, point]),
  ];
  const pairs = points.flatMap((point) =>
    segments
      .filter((segment) => distanceToSegment(point, segment) * camera.scale > 1)
      .map((segment) => [point, ...segment]),
  );
  return (view) => {
    const turned = { ...camera, ...view };
    let clutter = 0;
    for (const pair of pairs) {
      const [point, ...segment] = pair.map((end) => project(end, turned).slice(0, 2));
      clutter += 1 / (distanceToSegment(point, segment) + 6) ** 2;
    }
    return clutter;
  };
}

function clearestView(scene: Scene, camera: Camera): View {
  const clutterOf = clutterMeter(scene, camera);
  let [best, least] = [USUAL_VIEW, clutterOf(USUAL_VIEW)];
  for (let turn = -180; turn < 180; turn += 12) {
    for (const tilt of [0, 8, 18]) {
      const view = { azimuth: USUAL_VIEW.azimuth + turn, elevation: USUAL_VIEW.elevation + tilt };
      // A reader expects x towards the viewer and z upwards, so other views must earn their place.
      const clutter = clutterOf(view) * (1 + Math.abs(turn) / 400 + tilt / 50);
      if (clutter < least) [best, least] = [view, clutter];
    }
  }
  return best;
}

export function pointsOf({ shapes }: Scene): Point[] {
  return shapes.flatMap(({ points }) => points);
}

/** A camera that keeps the whole scene in the picture, however it is turned. */
export function turningCamera(scene: Scene, view?: View): Camera {
  const points = pointsOf(scene);
  const centre = mean(extent(points));
  const radius = longest(points.map((point) => moved(point, centre, -1)));
  const reach = PICTURE_SIZE / 2;
  const camera = { ...USUAL_VIEW, centre, scale: reach / (radius || 1), reach };
  return centre.length === 2 ? camera : { ...camera, ...(view ?? clearestView(scene, camera)) };
}

/** The same view, as large as fits when it stands still. */
export function zoomedToFit(scene: Scene, camera: Camera): Camera {
  const [low, high] = extent(pointsOf(scene).map((point) => project(point, camera)));
  const zoom = PICTURE_SIZE / (Math.max(high[0] - low[0], high[1] - low[1]) || PICTURE_SIZE);
  return { ...camera, scale: camera.scale * zoom, reach: camera.reach * zoom };
}
