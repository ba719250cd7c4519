import { showCase } from './case-view.js';
import { startFilters } from './filters.js';
import { startLinks } from './links.js';
import { startPrinting } from './printing.js';
import { startDrawing } from './rows.js';

// Toggle events do not bubble, but they can be captured.
document.addEventListener(
  'toggle',
  ({ target }) => {
    if (target instanceof HTMLDetailsElement && target.open && target.matches('.case')) void showCase(target);
  },
  true,
);

startLinks(startFilters());
startDrawing();
startPrinting();
