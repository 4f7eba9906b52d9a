// @vitest-environment happy-dom
// Uses the recipes of docs/use-it-with.md, which the packaging test has written to recipes/.

import { pagesSchema, specSchema } from '@pages/parser';
import { generateText, stepCountIs } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { app as fastify } from './recipes/fastify.js';
import { field } from './recipes/field.js';
import { PrintForm } from './recipes/form.js';
import { app as hono } from './recipes/hono.js';
import { readPagesTool } from './recipes/tool.js';

it('parses, reports and describes in a Zod object', () => {
  const job = z.object({ pages: field(pagesSchema({ pageCount: 6 })), later: field(specSchema()) });
  expect(JSON.stringify(job.parse({ pages: 'even', later: '5-' }))).toBe('{"pages":"2, 4, 6","later":"5-"}');
  expect(job.safeParse({ pages: 'evn', later: 'odd' }).error.issues).toMatchObject([
    { path: ['pages'], message: expect.stringContaining('"even"') },
  ]);
  expect(z.toJSONSchema(job, { io: 'input', target: 'openapi-3.0' }).properties.pages).toEqual({
    type: 'string',
    description: expect.stringContaining('6 pages'),
  });
});

it('shows a mistake in react-hook-form, and submits a spec that has no document yet', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const onPrint = vi.fn();
  const container = document.body.appendChild(document.createElement('div'));
  await act(async () => createRoot(container).render(createElement(PrintForm, { onPrint })));
  const submit = (text) =>
    act(async () => {
      const input = container.querySelector('input');
      // React ignores a value that is set through the element's own property.
      Reflect.set(HTMLInputElement.prototype, 'value', text, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      container.querySelector('button').click();
    });

  await submit('evn');
  expect(container.querySelector('[role=alert]').textContent).toContain('"even"');
  expect(onPrint).not.toHaveBeenCalled();
  await submit('odd');
  expect(JSON.stringify(onPrint.mock.calls[0][0])).toBe('{"pages":"odd"}');
});

const headers = { 'content-type': 'application/json' };

it.each(
  Object.entries({
    async Hono(body) {
      const response = await hono.request('/print', { method: 'POST', headers, body });
      return [response.status, await response.text()];
    },
    async Fastify(body) {
      const response = await fastify.inject({ method: 'POST', url: '/print', headers, body });
      return [response.statusCode, response.body];
    },
  }),
)('answers a request with %s', async (_, send) => {
  const post = (pages) => send(JSON.stringify({ pages }));
  expect(await post('last, 1-3')).toEqual([200, '{"pages":"20, 1-3","count":4}']);
  // What it gave back for 17 down to 8, it reads again.
  for (const pages of ['17-10, 9, 8', '#17-#8'])
    expect(await post(pages)).toEqual([200, '{"pages":"#17-#8","count":10}']);
  expect(await post('evn')).toEqual([400, expect.stringContaining('even')]);
  for (const pages of ['1-10, -3', '21', 'all,'.repeat(6), undefined])
    expect((await post(pages))[0]).toBe(400);
});

it('lets a model follow the repair, or leave the pages blank', async () => {
  const model = new MockLanguageModelV3({
    async doGenerate({ prompt }) {
      const result = prompt.at(-1).content[0].output?.value;
      const pages = result ? result.didYouMean : '2-9';
      const input = JSON.stringify({ pages });
      return {
        content: pages
          ? [{ type: 'tool-call', toolCallId: `${prompt.length}`, toolName: 'read', input }]
          : [{ type: 'text', text: result.map(({ text }) => text).join() }],
        finishReason: { unified: pages ? 'tool-calls' : 'stop' },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      };
    },
  });
  const tools = { read: readPagesTool(['a', 'b', 'c']) };
  const { text, steps } = await generateText({ model, tools, prompt: 'Read on.', stopWhen: stepCountIs(3) });
  expect(steps[0].toolResults[0].output).toEqual({
    errors: [expect.stringContaining('3')],
    didYouMean: '2-3',
  });
  expect(text).toBe('b,c');
  expect(JSON.stringify(model.doGenerateCalls[0].tools[0].inputSchema)).toContain('3 pages');
  for (const pages of ['', ' ', null, undefined])
    expect(tools.read.execute(tools.read.inputSchema.parse({ pages }))).toHaveLength(3);
});
