import { Ctx, ObjectType, Query, Resolver } from 'type-graphql';
import { VERSION } from '../package-root';
import type { Context } from './context';
import { Always, Maybe } from './decorators';

@ObjectType({ description: 'Who is asking, and of which release.' })
class Viewer {
  @Maybe(() => String, "The name of the request's key. Null if the server is open.") keyName!: string | null;
  @Always(() => Boolean, 'Whether it may run mutations.') canWrite!: boolean;
  @Always(() => String, "The server's release.") version!: string;
}

@Resolver()
export class ViewerResolver {
  @Query(() => Viewer, { description: "What this request's key may do." })
  viewer(@Ctx() { caller }: Context): Viewer {
    return { keyName: caller?.name ?? null, canWrite: caller?.access !== 'READ_ONLY', version: VERSION };
  }
}
