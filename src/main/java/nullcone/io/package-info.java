/** Files: reading text, and the folder of results that a run leaves. */
package nullcone.io;
