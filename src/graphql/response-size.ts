import {
  defaultFieldResolver,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { LIMITS } from '../limits';
import { WorkLimitError } from '../work/meter';
import type { Context } from './context';

const widths = new WeakMap<SelectionSetNode, number>();

/** The fields asked of one item, those of its nested lists counted once. */
function widthOf(set: SelectionSetNode | undefined, fragments: GraphQLResolveInfo['fragments']): number {
  if (!set) return 0;
  const width =
    widths.get(set) ??
    set.selections.reduce(
      (total, each) =>
        total +
        1 +
        widthOf(
          (each.kind === Kind.FRAGMENT_SPREAD ? fragments[each.name.value] : each).selectionSet,
          fragments,
        ),
      0,
    );
  widths.set(set, width);
  return width;
}

function counted(items: unknown, context: Context, { fieldNodes, fragments }: GraphQLResolveInfo): unknown {
  if (!Array.isArray(items)) return items;
  context.responseValues +=
    items.length * fieldNodes.reduce((width, node) => width + widthOf(node.selectionSet, fragments), 1);
  if (context.responseValues <= LIMITS.responseValues) return items;
  throw new WorkLimitError(
    `The answer would hold more than ${LIMITS.responseValues} values. Ask for fewer devices or fields at a time.`,
  );
}

/** A query's cost is only an estimate, since a device may have 3 modes or 1,000. So lists are counted as they resolve. */
export function limitResponseSize(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields()).filter((each) =>
      isListType(getNullableType(each.type)),
    )) {
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, args, context: Context, info) => {
        const result: unknown = resolve(source, args, context, info);
        return result instanceof Promise
          ? result.then((items) => counted(items, context, info))
          : counted(result, context, info);
      };
    }
  }
}
