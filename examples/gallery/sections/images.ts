import { Calendar, Camera, Heart, Settings, Star, Trash } from 'lucide';
import { ImageView } from 'praline-ui';
import { captioned, landscape, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Images',
  build() {
    const image = landscape();
    const icons = [Calendar, Camera, Heart, Settings, Star, Trash];
    const fits = (['contain', 'cover', 'fill', 'none'] as const).map((fit) =>
      captioned(
        fit,
        new ImageView({
          image,
          fit,
          layout: { width: 112, height: 112 },
          background: 'contentBackground',
          borderColor: 'separator',
          cornerRadius: 6,
          accessibilityLabel: `A landscape, with fit "${fit}"`,
        }),
      ),
    );
    return [
      row(fits),
      captioned(
        'Round',
        new ImageView({ image, fit: 'cover', cornerRadius: 32, layout: { width: 64, height: 64 } }),
      ),
      captioned(
        'Icons',
        row([
          ...icons.map((icon) => new ImageView({ image: icon })),
          ...icons.map(
            (icon) =>
              new ImageView({ image: icon, color: 'focusRing', layout: { width: 32, height: 32 } }),
          ),
        ]),
      ),
    ];
  },
};
