// Does what a message of `--check` says, as a person would: from the printed lines alone.
import { isMap, LineCounter, parse, parseDocument, visit } from 'yaml';

/**
 * `files` has each workflow's text. Returns them as changed. Of several findings, a later one
 * overwrites what an earlier one pasted, and changes that were printed before are not made twice.
 */
export function pasted(files, ...findings) {
  const changes = new Map(
    findings.map(({ file, message }) => [
      `${file} ${message.replace(/.*/, '')}`,
      { file, message },
    ]),
  );
  const instructions = [...changes.values()].flatMap(({ file, message }) =>
    message
      .split(/\n(?! )/)
      .slice(1)
      .map((text) => text.split('\n'))
      .map(([what, ...block]) => ({
        file: / of (\S+?)(,| to:$| before |\.$)/.exec(what)?.[1] ?? file,
        what: what.replace(/ of \S+?(?=,| to:$| before |\.$)/g, ''),
        block: block.map((line) => line.slice(2)).join('\n'),
      })),
  );

  // Line numbers are those of the file as it was, so a line that goes away stays as an empty one.
  const changed = { ...files };
  const onSteps = instructions.filter(({ file, what, block }) => {
    const [, first, last = first] = /^Change lines? (\d+)(?: to (\d+))? to:$/.exec(what) ?? [];
    if (!first) return true;
    const lines = changed[file].split('\n');
    const indent = /^ */.exec(lines[first - 1])[0];
    changed[file] = lines
      .fill('', first, last)
      .with(first - 1, indent + block)
      .join('\n');
  });
  for (const name of new Set(onSteps.map(({ file }) => file))) {
    const own = onSteps.filter(({ file }) => file === name);
    changed[name] = withChangedSteps(changed[name], own);
  }
  return changed;
}

function withChangedSteps(text, instructions) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter });
  const steps = new Map();
  visit(document, {
    Seq(_, list) {
      for (const step of list.items.filter(isMap)) {
        steps.set(lineCounter.linePos(step.range[0]).line, { step, list: list.items });
      }
    },
  });

  for (const { what, block } of instructions) {
    const [{ step, list }, target] = what.match(/(?<=line )\d+/g).map((line) => steps.get(+line));
    if (/^In the step on line \d+, set:$/.test(what)) {
      const [[section, values]] = Object.entries(parse(block));
      if (!isMap(step.get(section))) step.set(section, document.createNode({}));
      for (const [name, value] of Object.entries(values)) {
        step.setIn([section, name], document.createNode(value));
      }
    } else if (/^In the step on line \d+, remove the input/.test(what)) {
      step.deleteIn(['with', /(\S+)\.$/.exec(what)[1]]);
      if (step.get('with').items.length === 0) step.delete('with');
    } else if (/^Before the step on line \d+, add:$/.test(what)) {
      list.splice(list.indexOf(step), 0, document.createNode(parse(block)[0]));
    } else if (/^(Move|Copy) the step on line \d+ before the step on line \d+\.$/.test(what)) {
      if (what.startsWith('Move')) list.splice(list.indexOf(step), 1);
      target.list.splice(target.list.indexOf(target.step), 0, step.clone());
    } else {
      throw new Error(`Nobody could follow this: ${what}`);
    }
  }
  return document.toString({ lineWidth: 0 });
}
