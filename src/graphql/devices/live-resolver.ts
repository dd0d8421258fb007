import { Ctx, ID, Int, ObjectType, Resolver, Root, Subscription } from 'type-graphql';
import type { CatalogueEvent } from '../../catalogue/events';
import type { Context } from '../context';
import { Allows, Maybe } from '../decorators';
import { Device, loadDevice } from './device';

@ObjectType({
  description: 'Word that something in the catalogue has changed, on any server of this database.',
})
class CatalogueChange implements CatalogueEvent {
  @Maybe(() => ID, 'The device. Null means that anything may have changed: read again what is on show.')
  deviceId!: string | null;
  @Maybe(() => Int, 'Its new revision. Null if only its what-ifs changed.') revision!: number | null;

  @Maybe(() => Device, 'That device, or the one subscribed to, as it is now.')
  device(@Ctx() context: Context): Promise<Device | null> | null {
    const id = this.deviceId ?? this.followedId;
    return id ? loadDevice(context, id) : null;
  }

  followedId?: string | null;
}

@Resolver()
export class LiveResolver {
  @Subscription(() => CatalogueChange, {
    description:
      'Every committed write. The first event comes at once and has no `deviceId`, so a client that reconnects misses nothing.',
    subscribe: ({ context, args }) =>
      (context as Context).events.follow((args as { deviceId?: string | null }).deviceId ?? null),
  })
  catalogueChanged(
    @Ctx() context: Context,
    @Root() event: CatalogueEvent,
    @Allows('deviceId', () => ID, 'Only what may concern this device.') followedId?: string | null,
  ): Omit<CatalogueChange, 'device'> {
    context.renew();
    return { ...event, followedId };
  }
}
