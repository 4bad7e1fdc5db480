import { offerDisplays } from './alert.js';
import { followGateway } from './live.js';
import './screens.js';
import './values.js';

followGateway(offerDisplays);
