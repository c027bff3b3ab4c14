// The first module of a graph is its main one. This takes that place, so that a documented module
// does not run as a script, and it hands out the graph's own `require`.
export const graphRequire: NodeJS.Require = import.meta.require;
