// Compares what a statement gave with what its comment says.

import { inspect, isDeepStrictEqual } from "node:util";
import ts from "typescript";

/** Returns what is wrong where a comment is neither the value's `toString` text nor a literal that equals it. */
export function valueMismatch(value: unknown, comment: string): string | undefined {
  if (String(value) === comment) return undefined;
  if (isLiteralText(comment) && isDeepStrictEqual(value, new Function(`return (${comment})`)())) return undefined;
  return `expected ${comment}, got ${inspect(value, { breakLength: Infinity })}`;
}

/**
 * Returns what is wrong where a comment does not describe an error: `throws`, its code or else its name, and
 * optionally a colon and its message, which may be cut short by `…`.
 */
export function errorMismatch(error: unknown, comment: string): string | undefined {
  const { code, name, message } = error as Error & { code?: string };
  const brief = `throws ${code ?? name}`;
  const full = `${brief}: ${message}`;
  const fits =
    comment === brief || comment === full || (/: .+…$/.test(comment) && full.startsWith(comment.slice(0, -1)));
  return fits ? undefined : `expected ${comment}, but it ${full}`;
}

function isLiteralText(text: string): boolean {
  const source = `(${text})`;
  const [statement, another] = ts.createSourceFile("result.ts", source, ts.ScriptTarget.Latest).statements;
  if (!statement || another || !ts.isExpressionStatement(statement)) return false;
  const { expression } = statement;
  return (
    ts.isParenthesizedExpression(expression) &&
    isLiteral(expression.expression) &&
    !ts.transpileModule(source, { reportDiagnostics: true }).diagnostics?.length
  );
}

function isLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) => ts.isPropertyAssignment(property) && isLiteral(property.initializer));
  }
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken && isLiteral(node.operand);
  if (ts.isIdentifier(node)) return node.text === "undefined";
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  return ts.isLiteralExpression(node) || [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind);
}
