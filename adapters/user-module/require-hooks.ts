// Importing this teaches `require` TypeScript.
import { existsSync } from 'node:fs';
import { Module } from 'node:module';
import { resolve } from 'node:path';
import { register } from 'ts-node';
import { compilerOptions } from './compiler.js';
import { isTypeScript } from './module-format.js';

register(compilerOptions('commonjs'));

const plainRequire = Module.prototype.require;

// TypeScript sources name each other by the output's extension. ts-node's resolver for that warns on Node 22.
Module.prototype.require = function (this: Module, id: string): unknown {
  const source = id.replace(/\.(c?)js$/, '.$1ts');
  const isSource =
    id.startsWith('.') && isTypeScript(this.filename) && existsSync(resolve(this.path, source));
  return plainRequire.call(this, isSource ? source : id);
};
