const STEADY = '.il-frame > .il-threads, .il-narration, .il-panes';

function narrate(step) {
  if (!step) return ['No step has been taken yet.'];
  const ending = step.ending
    ? [`; ${step.call} `, element('strong', step.crashed ? 'il-crash' : '', step.ending)] : [];
  return [chip(step.thread), deed(step).slice(data.threads[step.thread].length), ...ending];
}

/** Shows a scene, and marks what the step to it from the one before has done. */
function showScene(scene, before, step, heapPlan, buttonsOf) {
  find('.il-narration').replaceChildren(...narrate(step));
  showThreads(scene, before, buttonsOf);
  showListings(scene, step);
  showMemory(scene, before, step);
  showHeap(scene, before, step, heapPlan);
  findAll(STEADY).forEach(holdHeight);
}

/** A view that is folded, or on a later slide, has no size to scroll by until it is shown. */
function whenResized(showAgain) {
  let width = root.offsetWidth;
  const observer = new ResizeObserver(() => requestAnimationFrame(() => {
    if (root.offsetWidth === width) return;
    width = root.offsetWidth;
    // Observing afresh gives notice even if the view comes back within this frame, at its old size.
    observer.unobserve(root);
    observer.observe(root);
    if (width === 0) return;
    for (const part of findAll(`${STEADY}, .il-listings`)) part.style.minHeight = '';
    showAgain();
  }));
  observer.observe(root);
}
