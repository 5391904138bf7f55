// Tests build their own views here, from these globals.
import arabic from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import hebrew from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff?url';
import { Search, Star } from 'lucide';
import * as praline from 'praline-ui';

Object.assign(window, { P: praline, icons: { Search, Star }, fontUrls: { arabic, hebrew } });
