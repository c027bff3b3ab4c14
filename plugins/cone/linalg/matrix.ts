/** A vector of exact integers. */
export type Vector = readonly bigint[];

/** A matrix of exact integers, as its rows. */
export type Matrix = readonly Vector[];
