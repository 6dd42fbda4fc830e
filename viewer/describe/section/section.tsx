// The report's drawing of the section, in the viewer's colours.
import './section.css';

export { Section, Thumbnail } from '../../../src/report/section/section';
