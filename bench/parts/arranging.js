import { checkPicture, heapOf, ROUNDS } from '../harness.js';
import { print } from '../report.js';

async function sortThenFilter(page, name) {
  const before = await heapOf(page);
  const { sort, filter } = await page.evaluate(() => window.bench.run());
  await checkPicture(page, `sorted ${name}`, 0.01);
  return { sort, filter, both: sort + filter, 'added heap': (await heapOf(page)) - before };
}

export async function sorting({ compare }) {
  const units = { sort: 'ms', filter: 'ms', both: 'ms', 'added heap': 'MiB' };
  const of = (grid, by, count = 1_000_000) => ['sort', { grid, by, count }];
  for (const by of ['total', 'name']) {
    const subjects = [
      ['Praline', ...of('praline', by)],
      ['AG Grid', ...of('agGrid', by)],
    ];
    const times = await compare(
      `1,000,000 rows sorted by ${by}, then filtered`,
      units,
      subjects,
      sortThenFilter,
      Math.min(3, ROUNDS),
    );
    times.ratio('both', 'Praline', 'AG Grid', 0.5);
  }
  await compare(
    '10,000,000 rows sorted by total, then filtered',
    units,
    [['Praline', ...of('praline', 'total', 1e7)]],
    sortThenFilter,
    1,
  );
}

export async function arranging({ withSubject }) {
  for (const keys of ['a number', 'a city, then a date', 'a unique name']) {
    const rounds = [];
    while (rounds.length < ROUNDS) {
      rounds.push(
        await withSubject('arrange', {}, (page) =>
          page.evaluate((by) => window.bench.run(by), keys),
        ),
      );
    }
    const all = (figure) => rounds.map((round) => round[figure]);
    console.log(`\nFiltering 1,000,000 rows, and sorting them by ${keys}`);
    print('The whole arrange', all('whole'), 'ms');
    print('Longest hold of the thread', all('longestHold'), 'ms', 50);
    print('Changing one row', all('oneRow'), 'ms');
    print(
      '… as a share of the whole',
      rounds.map(({ oneRow, whole }) => (100 * oneRow) / whole),
      '%',
      1,
    );
    print('Memory for each row', all('bytesPerRow'), 'bytes', 32);
  }
}
