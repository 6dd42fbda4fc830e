import { expose } from 'comlink';
import { enableThreads } from '../../workers/helpers-web';
import { Checker } from './checker';

enableThreads();
expose(new Checker());
