import type { Clock } from '../../core/clock.js';
import type { Direction, Size } from '../../core/geometry.js';
import type { KeyPlatform } from '../../input/shortcut.js';
import type { ClipboardContent } from '../../input/text-input.js';
import type { ImageSource } from '../../render/image.js';
import type { FontHost } from '../../text/font-library.js';
import type { Announcement, SemanticNode } from '../accessibility/semantics.js';
import type { Appearance } from '../theme/theme.js';

/** The state of the canvas and the system around it. */
export interface Surroundings {
  /** CSS pixels. */
  readonly size: Size;
  /** The canvas buffer, in device pixels. */
  readonly pixels: Size;
  readonly pixelRatio: number;
  readonly appearance: Appearance;
  readonly direction: Direction;
  readonly prefersReducedMotion: boolean;
  readonly prefersHighContrast: boolean;
}

export interface ChooseFilesOptions {
  /** Extensions such as `'.csv'`, or MIME types. */
  readonly accept?: readonly string[];
  readonly allowsMultiple?: boolean;
}

/** Each method rejects with a `PralineError` if the browser refuses. */
export interface Clipboard {
  /** Call it in answer to a click or key. */
  writeText(text: string): Promise<void>;
  /** The browser may ask the user first. */
  readText(): Promise<string>;
  /** For a menu's Copy, with formatting or cells. Keys bring clipboard events, which need none of these. */
  write(content: ClipboardContent): Promise<void>;
  /** For a menu's Paste. The browser may ask the user first. */
  read(withFormatting: boolean): Promise<ClipboardContent>;
}

/** What an app needs from its host. Everything above the host runs in plain Node through this. */
export interface Platform extends FontHost {
  readonly surroundings: Surroundings;
  readonly clock: Clock;
  readonly clipboard: Clipboard;
  readonly keyPlatform: KeyPlatform;
  loadImage(source: string | Blob): Promise<ImageSource>;
  chooseFiles(options: ChooseFilesOptions): Promise<File[]>;
  /** So that screen readers speak the mirror's text in the right language. */
  showLanguage(locale: string): void;
  showCursor(cursor: string): void;
  /** `takesFocus` asks for the page's focus even if it now lies outside the app. */
  showSemantics(nodes: readonly SemanticNode[], takesFocus: boolean): void;
  announce(announcement: Announcement): void;
  /** Removes every listener and element. */
  disconnect(): void;
  /** Hands the canvas back, after the renderer has been destroyed. */
  release(): void;
}
