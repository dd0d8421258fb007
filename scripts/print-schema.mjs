// Writes schema.graphql and device.schema.json from the built code.
import { writeFileSync } from 'node:fs';
import { getNamedType, lexicographicSortSchema, printSchema } from 'graphql';
import { z } from 'zod';
import { deviceSchema } from '../dist/exposure/device/device.js';
import { createSchema } from '../dist/graphql/schema.js';

const schema = createSchema();
writeFileSync('schema.graphql', `${printSchema(lexicographicSortSchema(schema))}\n`);

/** The file format is the API's input, so it takes its descriptions from there. */
function describe(node, type) {
  for (const inner of [...(node.anyOf ?? []), ...(node.items ? [node.items] : [])]) describe(inner, type);
  for (const [name, property] of Object.entries(node.properties ?? {})) {
    const field = type.getFields()[name];
    property.description = field.description;
    describe(property, getNamedType(field.type));
  }
}

const fileSchema = z.toJSONSchema(deviceSchema, { io: 'input', target: 'draft-7' });
describe(fileSchema, schema.getType('DeviceInput'));
fileSchema.properties.$schema = { type: 'string', description: 'Where an editor finds this schema.' };
const description =
  'A radio product. Farfield also checks names, ranges and references, which a schema cannot.';
writeFileSync(
  'device.schema.json',
  `${JSON.stringify({ $schema: fileSchema.$schema, title: 'Farfield device', description, ...fileSchema }, null, 2)}\n`,
);
