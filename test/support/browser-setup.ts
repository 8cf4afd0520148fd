import { afterEach } from 'vitest';
import { resetInput } from './real-input.js';

afterEach(resetInput);
