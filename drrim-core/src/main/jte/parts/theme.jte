@import java.util.List
<style>
/* Paper and saved pictures are always light. */
:root {
  --paper: #fff; --ink: #1c2733; --quiet: #566573; --rule: #dde3e9; --tint: #f4f7fa; --bar: #e6eef5; --accent: #0b5c94;
  --blue: #0072b2; --green: #00704f; --amber: #fdf6e6; --rose: #fcece3; --mint: #e5f5ee; --faint: #e9edf1; --shaded: none;
}
@for(String where : List.of("screen and (prefers-color-scheme: dark) { :root:not([data-theme=light])", "screen { :root[data-theme=dark]"))
@media $unsafe{where} {
  --paper: #15191e; --ink: #e4e9ee; --quiet: #a3b0bc; --rule: #323b45; --tint: #1f262e; --bar: #27313c; --accent: #74bdf0;
  --blue: #2b8fd0; --green: #5cd0a4; --amber: #332a14; --rose: #3a2119; --mint: #15322a; --faint: #2a323b;
  --shaded: invert(.92) hue-rotate(180deg) saturate(1.4); color-scheme: dark;
} }
@endfor

/* Charts are drawn once, in the light theme's colours, and take the theme's from these rules. */
@for(String[] colour : new String[][] {{"#fff", "paper"}, {"#1c2733", "ink"}, {"#566573", "quiet"}, {"#e9edf1", "faint"}, {"#0072b2", "blue"}})
@for(String paint : List.of("fill", "stroke"))
.themed [$unsafe{paint}="$unsafe{colour[0]}"] { $unsafe{paint}: var(--$unsafe{colour[1]}); }
@endfor
@endfor
/* A scale of shades is turned round as a whole, so that its high end still stands out most. */
.shaded, .tree > svg, .sample { filter: var(--shaded); }
</style>
