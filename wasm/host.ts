// What the kernel imports from JavaScript. Each may throw, which abandons the run.

export declare function tick(work: i32): void;
export declare function overflow(): void;
export declare function outOfMemory(): void;
