/** Parameter studies, on the local cores or on Slurm. */
package nullcone.analysis.sweep;
