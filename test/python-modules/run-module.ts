// Stands in for the engine, as a process or a worker: runs the module in the given folder until killed.
import { PythonModule } from '../../main/agents/python/python-module.ts';

const folder = process.argv[2];
await new PythonModule({ root: folder, folder, onOutput: (line) => console.log(line), onState() {} }).start(
  '',
);
