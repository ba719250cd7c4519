/**
 * The same as `{ ...base, ...more }`, for objects that are made by the thousand. Node 20 gives each object that begins
 * with a spread and then grows a hidden class of its own, which outweighs the object and slows down all that reads it.
 */
export function merged<Base extends object, const More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
