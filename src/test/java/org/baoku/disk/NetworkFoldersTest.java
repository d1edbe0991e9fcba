package org.baoku.disk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFoldersTest {
    @ParameterizedTest
    @CsvSource({
        "/mnt/town, nfs4, true",
        "/Volumes/town, smbfs, true",
        "/mnt/town, fuse.sshfs, true",
        "\\\\nas\\town, NTFS, true",
        "C:\\town, NTFS, false",
        "/srv/town, ext4, false",
        "/media/town, fuseblk, false"
    })
    void aNetworkFolderIsToldByItsTypeOrItsPath(String path, String type, boolean remote) {
        assertThat(NetworkFolders.kindOf(path, type).isPresent()).isEqualTo(remote);
    }
}
