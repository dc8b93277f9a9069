import type { Artwork } from "./picture/unpack";
import type { Scene } from "./scene";

/** A picture may take some megabytes. */
const MOST_DOCUMENTS = 16;

export interface ShownScene {
  scene: Scene;
  artwork: Artwork | undefined;
}

/**
 * The last picture of each document that this page has shown. The server cannot make it again
 * from code with errors, once it has restarted or the document's tab has been closed.
 */
export class LastGoodPictures {
  /** The one shown longest ago comes first. */
  private readonly pictures = new Map<string, ShownScene>();

  get(uri: string): ShownScene | undefined {
    return this.pictures.get(uri);
  }

  keep(uri: string, shown: ShownScene): void {
    this.forget(uri);
    this.pictures.set(uri, shown);
    const [oldest = uri] = this.pictures.keys();
    if (this.pictures.size > MOST_DOCUMENTS) this.forget(oldest);
  }

  forget(uri: string): void {
    this.pictures.delete(uri);
  }
}
