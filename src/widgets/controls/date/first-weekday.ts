const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** The regions whose weeks do not start on Monday, from CLDR 48. */
const REGIONS: Readonly<Record<string, string>> = {
  fri: 'MV',
  sat: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  sun:
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT ' +
    'MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

interface WeekInfo {
  readonly firstDay: number;
}

/** From 0 for Sunday. */
export function firstWeekdayOf(locale: string): number {
  const tag: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(
    locale,
  );
  const info = tag.getWeekInfo?.() ?? tag.weekInfo;
  if (info) return info.firstDay % 7;
  // Firefox does not say.
  const { region = '001' } = tag.maximize();
  const asked = /-u-(?:\w+-)*fw-(sun|mon|tue|wed|thu|fri|sat)\b/.exec(tag.toString())?.[1];
  return WEEKDAYS.indexOf(asked ?? WEEKDAYS.find((day) => REGIONS[day]?.includes(region)) ?? 'mon');
}
