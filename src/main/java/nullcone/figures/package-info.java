/** PNG figures, drawn without a display from the files that a run has left. */
package nullcone.figures;
