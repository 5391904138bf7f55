const SHOWN = 30;

/** Runs some work under the sampling profiler, and prints the functions that took the most time. */
export async function withProfile(page, work) {
  const session = await page.createCDPSession();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await work();
  const { nodes } = (await session.send('Profiler.stop')).profile;
  await session.detach();

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const [own, total] = [new Map(), new Map()];
  const add = (counts, name, count) => counts.set(name, (counts.get(name) ?? 0) + count);
  function visit({ callFrame: { functionName, lineNumber }, hitCount, children = [] }, callers) {
    if (['(idle)', '(program)'].includes(functionName)) return 0;
    const name = `${functionName || '(anonymous)'}:${lineNumber + 1}`;
    const inner = children.map((id) => visit(byId.get(id), [...callers, name]));
    const count = inner.reduce((a, b) => a + b, hitCount);
    add(own, name, hitCount);
    if (!callers.includes(name)) add(total, name, count);
    return count;
  }
  const all = visit(nodes[0], []);
  const hottest = (counts) =>
    [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, counts === own ? SHOWN : SHOWN * 2)
      .map(([name, count]) => `${name} ${((100 * count) / all).toFixed(1)}%`)
      .join(', ');
  console.log(`\nBy itself: ${hottest(own)}\nWith what it calls: ${hottest(total)}`);
}
