import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

const START_TIMEOUT = 30_000;

/** WebKitGTK's MiniBrowser, driven over plain WebDriver. */
export class Session {
  private constructor(
    private readonly driver: ChildProcess,
    private readonly url: string,
  ) {}

  /** Starts the driver, on a free port of the loopback interface, and has it start its browser. */
  static async start(driverPath: string): Promise<Session> {
    const port = await freePort();
    const driver = spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], { stdio: 'ignore' });
    process.once('exit', () => driver.kill());
    const origin = `http://127.0.0.1:${port}`;
    const isListening = () => request('GET', `${origin}/status`).then(Boolean, () => false);
    for (const deadline = Date.now() + START_TIMEOUT; !(await isListening()); await delay(100)) {
      if (driver.exitCode !== null || Date.now() > deadline) throw new Error(`${driverPath} did not start.`);
    }
    // With no options, the driver starts the MiniBrowser that it was built with, and gives it `--automation`.
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
    return new Session(driver, `${origin}/session/${sessionId}`);
  }

  get(path: string) {
    return request('GET', `${this.url}/${path}`);
  }

  post(path: string, body: object) {
    return request('POST', `${this.url}/${path}`, body);
  }

  async close(): Promise<void> {
    await request('DELETE', this.url).finally(() => this.driver.kill());
  }
}

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit's driver refused ${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
