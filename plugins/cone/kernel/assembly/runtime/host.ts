/** Throws on the host's side: the computation needs more memory than it may have. */
export declare function outOfMemory(): void;

/** Offers the host a chance to start workers. Returns true once it need not be asked again. */
export declare function offerWork(): bool;
