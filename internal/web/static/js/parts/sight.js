// @ts-check
// Tells what a reviewer has had on the screen. Nothing else may be accepted.

// The bar of buttons covers the foot of the window.
const COVERED_PX = 64;

/**
 * Calls back once, when the element is first on the screen.
 * @param {Element} element
 * @param {() => void} seen
 */
export function whenSeen(element, seen) {
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting && entry.intersectionRect.height >= Math.min(entry.boundingClientRect.height - 1, innerHeight / 2))) return;
    watcher.disconnect();
    seen();
  }, { rootMargin: `0px 0px -${COVERED_PX}px`, threshold: [0, 0.25, 0.5, 0.75, 0.99, 1] });
  watcher.observe(element);
}

/** From this probability on, a suggestion is ticked once it has been seen. */
export const LIKELY = 0.9;
