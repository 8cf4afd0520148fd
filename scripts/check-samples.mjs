// Type-checks every sample in the README and the manual, and every @example, each as a module of its own.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { fromRoot } from './project.mjs';
import { exampleFiles, manualPages, samplesOf } from './samples.mjs';

/** Returns a line for each type error, which names the page and the place in it. */
export function checkSamples(samples) {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, fromRoot('')).options,
    useDefineForClassFields: true,
    jsx: ts.JsxEmit.ReactJSX,
    moduleDetection: ts.ModuleDetectionKind.Force,
    // A sample may end with the value that it set out to make.
    noUnusedLocals: false,
    noUnusedParameters: false,
  };

  const nameOf = ({ page, line, language }) => fromRoot(`${page}.${line}.${language}`).replaceAll('\\', '/');
  const files = new Map(samples.map((sample) => [nameOf(sample), sample]));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name)?.program ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([name, sample]) => {
    const file = program.getSourceFile(name);
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const ownStart = sample.program.length - sample.code.length;
    const firstLine = sample.line - file.getLineAndCharacterOfPosition(ownStart).line;
    // An error in a sample that this one continues is reported there.
    return problems
      .filter(({ start }) => start >= ownStart)
      .map(({ start, messageText }) => {
        const { line, character } = file.getLineAndCharacterOfPosition(start);
        return `${sample.page}:${firstLine + line}:${character + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const pages = process.argv.length > 2 ? process.argv.slice(2) : [...manualPages(), ...exampleFiles()];
  const samples = pages.flatMap((page) => samplesOf(page));
  const errors = checkSamples(samples);
  for (const error of errors) console.error(error);
  console.log(`${samples.length} samples, ${errors.length} errors. Each sample must import or make all it uses.`);
  process.exitCode = errors.length > 0 ? 1 : 0;
}
