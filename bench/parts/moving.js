const MOVES = 5000;

export async function moving({ compare }) {
  const moves = await compare(
    'Sibling views with tracking areas',
    { 'one mouse move': 'µs' },
    [
      ['1,000 views', 'moves', { count: 1000 }],
      ['100,000 views', 'moves', { count: 100_000 }],
    ],
    async (page) => ({
      'one mouse move': await page.evaluate(
        (count) => (window.bench.run(count), window.bench.run(count)),
        MOVES,
      ),
    }),
  );
  moves.ratio('one mouse move', '100,000 views', '1,000 views', 3);
}
