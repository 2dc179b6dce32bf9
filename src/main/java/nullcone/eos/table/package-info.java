/** Tables of cold matter in the formats that people have them in. */
package nullcone.eos.table;
