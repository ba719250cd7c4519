// Each of these files defines its steps as it loads. The step reference lists them in this order.
import './facts.js';
import './time.js';
import './events.js';
import './discovery.js';
import './warnings.js';
import './links.js';
import './authentication.js';
import './link-life.js';
import './link-timers.js';
import './link-layers.js';
import './slow-answers.js';
import './traffic.js';
import './general.js';

export { forEachDefinition, STEPS } from './define.js';
export { PARAMETERS } from './parameters.js';
