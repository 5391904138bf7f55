/** The names of the built-in colour tokens. */
export type ThemeColor =
  | 'windowBackground'
  | 'contentBackground'
  | 'alternateBackground'
  | 'barBackground'
  | 'floatingBackground'
  | 'fieldBackground'
  | 'control'
  | 'knob'
  | 'track'
  | 'controlBorder'
  | 'strongBorder'
  | 'separator'
  | 'floatingSeparator'
  | 'hoverTint'
  | 'pressedTint'
  | 'text'
  | 'secondaryText'
  | 'placeholderText'
  | 'disabledText'
  | 'dangerText'
  | 'warningText'
  | 'linkText'
  | 'accent'
  | 'accentHover'
  | 'accentPressed'
  | 'textOnAccent'
  | 'focusRing'
  | 'textSelection'
  | 'textHighlight'
  | 'tokenFill'
  | 'inactiveSelection'
  | 'scroller'
  | 'scrim'
  | 'shadow';

/**
 * Each token's colour in the light, dark, high-contrast light and high-contrast dark themes. On
 * every background that it is used on, text meets WCAG AA in the first two and AAA in the others.
 */
export const PALETTE: Readonly<Record<ThemeColor, readonly [string, string, string, string]>> = {
  windowBackground: ['#f4f4f6', '#202024', '#ffffff', '#000000'],
  contentBackground: ['#ffffff', '#18181b', '#ffffff', '#000000'],
  alternateBackground: ['#f6f6f8', '#1e1e22', '#f0f0f3', '#16161a'],
  barBackground: ['#fafafb', '#28282d', '#f6f6f8', '#111114'],
  floatingBackground: ['#ffffff', '#303036', '#ffffff', '#111114'],
  fieldBackground: ['#ffffff', '#19191c', '#ffffff', '#000000'],
  control: ['#ffffff', '#3b3b42', '#ffffff', '#1c1c21'],
  knob: ['#ffffff', '#ffffff', '#ffffff', '#ffffff'],
  track: ['#c9c9d0', '#505059', '#8a8a94', '#66666f'],
  controlBorder: ['#c9c9d0', '#505059', '#3a3a42', '#c4c4cc'],
  strongBorder: ['#8a8a94', '#82828d', '#1b1b20', '#ededf0'],
  separator: ['#dfdfe4', '#38383f', '#76767f', '#85858f'],
  floatingSeparator: ['#e2e2e7', '#484850', '#76767f', '#85858f'],
  hoverTint: ['#14142010', '#ffffff14', '#0000001a', '#ffffff24'],
  pressedTint: ['#14142024', '#ffffff29', '#00000033', '#ffffff3d'],
  text: ['#1b1b20', '#ededf0', '#000000', '#ffffff'],
  secondaryText: ['#5f5f6a', '#a8a8b3', '#303038', '#dcdce2'],
  placeholderText: ['#6d6d78', '#92929d', '#45454e', '#c0c0c9'],
  disabledText: ['#a0a0aa', '#71717b', '#6a6a74', '#94949e'],
  dangerText: ['#c2261f', '#ff8a80', '#94100b', '#ffaaa2'],
  warningText: ['#8f5a00', '#f2b94d', '#633e00', '#ffd07a'],
  linkText: ['#2757cf', '#8ab0ff', '#123a9e', '#a9c5ff'],
  accent: ['#2c62e4', '#366be6', '#1643b5', '#9dbcff'],
  accentHover: ['#2757cf', '#2f60d4', '#123899', '#b4ccff'],
  accentPressed: ['#214ab2', '#2953ba', '#0e2d7c', '#cbdcff'],
  textOnAccent: ['#ffffff', '#ffffff', '#ffffff', '#000000'],
  focusRing: ['#3f74f0', '#6f9bff', '#1643b5', '#cbdcff'],
  textSelection: ['#bcd2ff', '#2c4a8c', '#a9c5ff', '#27489a'],
  textHighlight: ['#ffeb99', '#5a4a10', '#ffe066', '#5a4a10'],
  tokenFill: ['#e4ecff', '#2a3757', '#d3e1ff', '#22335c'],
  inactiveSelection: ['#dedee4', '#3d3d45', '#d2d2d9', '#36363e'],
  scroller: ['#14142066', '#ffffff61', '#000000b3', '#ffffffb3'],
  scrim: ['#10101c40', '#00000073', '#00000066', '#000000a6'],
  shadow: ['#10101c38', '#00000099', '#00000059', '#000000cc'],
};
