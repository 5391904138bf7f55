// Tests build their own views here, from these globals.
import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff?url';
import devanagari from '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import thai from '@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2?url';
import { Search, Star } from 'lucide';
import * as praline from 'praline-ui';

const latin = new URL('../../fonts/Inter-Regular.ttf', import.meta.url).href;
const fontUrls = { latin, arabic, hebrew, devanagari, thai };

export const { P } = Object.assign(window, { P: praline, icons: { Search, Star }, fontUrls });
