import { mountPage } from '../shared/mount-page.js';
import { DiagramEditor } from './diagram-editor.js';
import { Diagram } from './diagram.js';
import { sampleDiagram } from './sample-diagram.js';

const app = await mountPage();
const diagram = new Diagram(sampleDiagram());
app.window.undoManager = diagram.undoManager;
app.window.contentViewController = new DiagramEditor(app, diagram);
