import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** The messages that a source file defines, as [id, English, Spanish]. It is parsed, since some files need a browser to run. */
export function messagesIn(file) {
  const text = readFileSync(file, 'utf8');
  const found = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.text === 'messages') {
      const [group, { properties }] = node.arguments;
      for (const { name, initializer } of properties.filter(ts.isPropertyAssignment))
        found.push([`${group.text}/${name.text}`, ...initializer.elements.map((one) => one.text)]);
    }
    ts.forEachChild(node, visit);
  };
  if (text.includes('messages(')) visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}
