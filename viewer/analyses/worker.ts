import { expose } from 'comlink';
import { enableThreads } from '../../workers/helpers-web';
import { Analyst } from './analyst';

enableThreads();
expose(new Analyst());
