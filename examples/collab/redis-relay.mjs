import { Redis } from '@hocuspocus/extension-redis';
import RedisClient from 'ioredis';

/** Hocuspocus's Redis extension, changed so that every server stores all that it has seen. */
export class RedisRelay extends Redis {
  /** `url` is as in `redis://127.0.0.1:6379`. */
  constructor(url) {
    // Commands wait for a Redis that is away. One that gave up would end the process with an unhandled rejection.
    super({ createClient: () => new RedisClient(url, { maxRetriesPerRequest: null }) });
    for (const client of [this.pub, this.sub]) client.on('error', (error) => console.error(`Redis: ${error.message}`));
    // Redis keeps no messages for a subscriber that was away, so each open document asks for what it has missed.
    this.sub.on('ready', () => {
      for (const document of this.instance?.documents.values() ?? []) {
        this.afterLoadDocument({ documentName: document.name, document }).catch(console.error);
      }
    });
  }

  /** Takes no lock: a server that failed to get it would skip its save, and `DiskStore` needs none. */
  async onStoreDocument() {}

  /** Stores other servers' changes too, since the server that a change came from may die before it does. */
  async onChange(change) {
    if (change.transactionOrigin === this.redisTransactionOrigin) {
      void change.instance.storeDocumentHooks(change.document, change);
    }
    return super.onChange(change);
  }
}
