import type { ReactNode } from 'react';
import type { Dialog, DialogAction } from '../../controls/popups/dialog.js';
import type { AttachedProps, SceneProps } from './scene-props.js';

/** The props of a dialog whose actions have results of one type. */
export type DialogProps<Result> = Omit<SceneProps<Dialog>, 'actions'> & {
  /** Its buttons. */
  actions?: readonly DialogAction<Result>[] | SceneProps<Dialog<NoInfer<Result>>>['actions'];
  /** It has closed with a result. Escape, and an action that has no `result`, do not call this. */
  onResult?: (result: Result) => void;
};

/** The component of a dialog. */
export type DialogComponent = <Result, Values extends unknown[] | [] = []>(
  props: DialogProps<Result> & AttachedProps<Values>,
) => ReactNode;
