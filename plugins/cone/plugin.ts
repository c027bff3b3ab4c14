import { definePlugin } from "../../core/mod.ts";

async function withKernel<Module>(load: () => Promise<Module>): Promise<Module> {
  return (await import("./kernel/binary.ts")).whileCompiling(load);
}

export default definePlugin({
  name: "cone",
  description: "Exact computations on rational cones and polyhedra",
  config: {
    maxMemory: {
      type: "string",
      env: "SAGE_CONE_MAX_MEMORY",
      description: "The most working memory that a computation may take, such as 512M or 2G",
    },
  },
  globals: () => import("./mod.ts"),
  commands: {
    hull: {
      description: "Find the extreme rays, vertices, lines, facets and equations",
      load: () => withKernel(() => import("./commands/hull.ts")),
    },
    hilbert: {
      description: "Find the Hilbert basis of a cone, or the lattice points of a polyhedron",
      load: () => withKernel(() => import("./commands/hilbert.ts")),
    },
    faces: {
      description: "Count the faces of each dimension",
      load: () => withKernel(() => import("./commands/faces.ts")),
    },
    volume: {
      description: "Find the multiplicity of a graded cone, or the normalized volume of a polytope",
      load: () => withKernel(() => import("./commands/volume.ts")),
    },
    series: {
      description: "Find the Hilbert series of a graded cone, or the Ehrhart series of a polytope",
      load: () => withKernel(() => import("./commands/series.ts")),
    },
    convert: {
      description: "Write a cone or a polyhedron in another file format",
      load: () => import("./commands/convert.ts"),
    },
  },
});
