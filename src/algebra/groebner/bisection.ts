/** The first position in a list at which `isPast` holds; it must hold from there on. */
export function firstPosition<T>(list: readonly T[], isPast: (item: T) => boolean): number {
  let low = 0;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (isPast(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
