import { ObjectType } from 'type-graphql';
import { InputError, type UserError } from '../exposure/user-error';
import { Always, Maybe } from './decorators';

@ObjectType('UserError', { description: 'One thing that is wrong with the input. Nothing was stored.' })
export class UserErrorType {
  @Always(() => String, 'A fixed word for programs, such as OUT_OF_RANGE or STALE_REVISION.') code!: string;
  @Always(() => String, 'What is wrong, for people.') message!: string;
  @Maybe(() => [String], 'The path to the faulty value, starting at the argument. List places count from 0.')
  field!: string[];
}

@ObjectType({ description: 'What every result that can refuse its input has.' })
export class Payload {
  @Always(() => [UserErrorType], 'Everything that is wrong with the input. Empty on success.')
  userErrors!: UserError[];
}

/** Turns bad input into the payload's `userErrors`, beside the fields in `onError`. */
export async function payload<Fields extends object>(
  work: () => Promise<Fields>,
  onError: Partial<Fields> = {},
): Promise<Partial<Fields> & Payload> {
  try {
    return { ...(await work()), userErrors: [] };
  } catch (error) {
    if (error instanceof InputError) return { ...onError, userErrors: error.userErrors };
    throw error;
  }
}
