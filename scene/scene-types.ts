/**
 * The engines build an element in three steps, and the lower ones may not import the higher. Yet `parent` or
 * `e.target` is always a finished element. So the higher layers fill in these two names by declaration merging:
 * `element` is `UIElement`, and `surface` is `Stage`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SceneTypes {}

/** A finished element: `UIElement`. */
export type SceneElement = SceneTypes['element'];

/** What shows elements: `Stage`. */
export type SceneSurface = SceneTypes['surface'];

/** `Style`, which the styles fill in likewise. */
export type SceneStyle = SceneTypes['style'];

/** `Resources`, likewise. */
export type SceneResources = SceneTypes['resources'];

/** `TextLayout`, which text fills in. */
export type SceneTextLayout = SceneTypes['textLayout'];

/** `Bitmap`, which pictures fill in. */
export type SceneBitmap = SceneTypes['bitmap'];
