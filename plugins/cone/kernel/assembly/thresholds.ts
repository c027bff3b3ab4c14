// The kernel's tuning. No value here changes a result. The host's are in engine/thresholds.ts.

/** Queries of one hull step from which it pays to sort the rays into a k-d order first. */
export const CLUSTERING_QUERIES: i32 = 192;

/** Simplices after which a triangulation task hands the rest of its face back to the queue. */
export const SIMPLICES_PER_TASK: i32 = 2048;

/** The strongest reducers of a simplex, which each residue meets before the index. */
export const HOT_REDUCERS: i32 = 8;

/** The determinant from which a simplex gets an index of reducers besides the hot ones. */
export const SIEVE_INDEX_DETERMINANT: i32 = 512;

/** A simplex's index starts afresh at this size. What then slips through is reduced globally. */
export const SIEVE_INDEX_SIZE: i32 = 4096;

/** Slices that a query to a dominance index reads for each group: a multiple of 4. */
export const QUERY_SLICES: i32 = 32;

/** The most coordinates that such an index slices, below 2^16; and as many, while it has few keys. */
export const MOST_SLICED: i32 = 4096;
export const SLICED_FOR_FEW_KEYS: i32 = 128;

/** A subdivision must shrink the sum of determinants to this share, if the simplex could do without. */
export const USEFUL_SUBDIVISION: f64 = 0.9;

/** The search for a subdividing point visits one node for this many residues that it could save... */
export const RESIDUES_PER_SEARCH_NODE: f64 = 64;

/** ...and at most this many nodes for each height that it tries. */
export const MOST_SEARCH_NODES: f64 = 2e5;

/** The rays, and the waiting constraints, that an adaptive insertion order looks at for each choice. */
export const SAMPLED_RAYS: i32 = 256;
export const SAMPLED_CONSTRAINTS: i32 = 128;

/** Of many rays of a sparse system, it looks at one in this many. */
export const SPARSE_SAMPLE_STEP: i32 = 16;

/** With at most this many facets, the count of faces is shared out by ridges rather than by facets. */
export const SPLIT_FACETS: i32 = 256;

/** The branches into which a descent is cut, so that threads get even shares. */
export const DESCENT_BRANCHES: i32 = 256;

/** With more facets than this, repeated candidates are dropped before the reduction and not after. */
export const REPEATED_TEST_FACETS: i32 = 128;

/** The queries, and the sets, from which an index of sets pays for being sliced. */
export const SLICING_QUERIES: i32 = 3;
export const SLICING_SETS: i32 = 48;

/** Partial points after which a task of project-and-lift hands the rest back to the queue. */
export const POINTS_PER_TASK: i32 = 512;

/** The determinant from which a series counts residues in blocks, once that has paid for their counters too. */
export const BLOCKWISE_DETERMINANT: i32 = 2048;

/** The residues that a series lists in the time for a simplex of Barvinok's, over the dimension cubed... */
export const SIGNED_SIMPLEX_COST: f64 = 15;

/** ...and in the time for one of that simplex's residues. */
export const SIGNED_RESIDUE_COST: f64 = 40;

/** The cost from which Barvinok's decomposition of one simplex is not begun: some hours. */
export const HOPELESS_COST: f64 = 1e13;

/** With a denominator of this many bits, a signed decomposition adds neighbouring terms before it rounds. */
export const GROUPED_SCALE_BITS: i32 = 8192;
