// A gcc.exe or g++.exe for Wine, as COMPILER says. It passes its arguments to the host's MinGW. Wine can start a
// Unix program but cannot wait for one, so this waits for a file that has the compiler's status.
#include <process.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

int main(int count, char** words) {
    static char script[1 << 15], output[64], status[64];
    snprintf(output, sizeof output, "/tmp/linelab-wine-%lu-%lu.out", GetCurrentProcessId(), GetTickCount());
    snprintf(status, sizeof status, "%s.status", output);
    strcpy(script, "\"x86_64-w64-mingw32-" COMPILER);
    for (int i = 1; i < count; i++) sprintf(script + strlen(script), " '%s'", words[i]);
    sprintf(script + strlen(script), " >%s 2>&1; echo $? >%s.new; mv %s.new %s\"", output, status, status, status);
    _spawnl(_P_NOWAIT, "Z:\\bin\\sh", "sh", "-c", script, NULL);

    char path[80];
    FILE* file;
    int result = 1;
    for (sprintf(path, "Z:%s", status); !(file = fopen(path, "r"));) Sleep(20);
    fscanf(file, "%d", &result);
    fclose(file);
    remove(path);
    sprintf(path, "Z:%s", output);
    file = fopen(path, "r");
    for (int c; (c = fgetc(file)) != EOF;) putchar(c);
    fclose(file);
    remove(path);
    return result;
}
