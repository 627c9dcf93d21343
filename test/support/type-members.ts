import ts from 'typescript';

/** For each type that a module exports, the names of its public members, or its literals if it is a union of them. */
export function typeMembersOf(entry: string) {
  const program = ts.createProgram([entry], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const membersOf = (type) => {
    const parts = type.isUnion() ? type.types : [type];
    const literals = parts.filter((part) => part.isLiteral()).map((part) => String(part.value));
    const objects = parts.filter((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
    const own = objects.filter((part) => !checker.isArrayLikeType(part)).flatMap((part) => part.getProperties());
    return [...new Set([...literals, ...own.map(({ name }) => name).filter((name) => !/^(?:#|__)/.test(name))])].sort();
  };
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const types = exported.flatMap((each) => {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return symbol.flags & ts.SymbolFlags.Type ? [[each.name, membersOf(checker.getDeclaredTypeOfSymbol(symbol))]] : [];
  });
  return Object.fromEntries(types.sort());
}
