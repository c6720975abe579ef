// Calls the routes that /openapi.json describes.

export class Refusal extends Error {
  constructor(reply) {
    super(reply.error);
    this.notes = reply.notes ?? [];
  }
}

// Without the user and password that the page's own address may hold, which fetch refuses.
const address = path => new URL(`v1/${path}`, location.origin + location.pathname);

function accepted(reply) {
  if (reply.error) throw new Refusal(reply);
  return reply;
}

async function reach(path, options) {
  try {
    return await fetch(address(path), options);
  } catch (error) {
    throw options?.signal?.aborted ? error : new Error('the server does not answer');
  }
}

export async function get(path) {
  return accepted(await (await reach(path)).json());
}

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const whole = chunk.value.split('\n');
    whole[0] = rest + whole[0];
    rest = whole.pop();
    yield* whole;
  }
  if (rest) yield rest;
}

/** The body is an object or a file. Each line before the reply goes to onPart. Aborting cancels the work on the server too. */
export async function post(path, body, {signal, onPart}) {
  const options = {
    method: 'POST',
    headers: {Accept: 'application/x-ndjson'},
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  };
  let response = await reach(path, options);
  for (let tries = 0; response.status === 503 && tries < 3; tries++) {
    await new Promise(resolve => setTimeout(resolve, 1000));
    response = await reach(path, options);
  }
  for await (const line of lines(response)) {
    const part = JSON.parse(line);
    if (!('progress' in part)) return accepted(part);
    onPart(part);
  }
  throw new Error('the server stopped before it had answered');
}
